in mediump vec2 vDisc;
in mediump vec4 vGlow;
in mediump float vBulb;

out mediump vec4 fragColour;

void main() {
  mediump float inside = max(0.0, 1.0 - dot(vDisc, vDisc));
  mediump float bulb = clamp(inside * 10.0 - 8.6, 0.0, 1.0);
  fragColour = vGlow * (inside * inside) + vec4(1.0, 1.0, 0.8, 0.0) * (vBulb * bulb);
}
