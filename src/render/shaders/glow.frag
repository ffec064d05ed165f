in mediump vec2 vDisc;
in mediump vec4 vGlow;

out mediump vec4 pixel;

void main() {
  mediump float inside = max(0.0, 1.0 - dot(vDisc, vDisc));
  mediump float bulb = clamp(inside * 10.0 - 8.6, 0.0, 1.0);
  pixel = vec4(vGlow.rgb * (inside * inside) + vGlow.a * bulb * 0.6, 0.0);
}
