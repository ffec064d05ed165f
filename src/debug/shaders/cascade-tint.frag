// Tints a surface by the cascade that `shadow-lookup.glsl` reads for it. The chequers are its texels.

uniform vec4 cascadeEnds;
uniform vec4 tints[int(CASCADES)];

in vec2 vShadow;

out mediump vec4 pixel;

void main() {
  float extent = max(abs(vShadow.x) * 2.0, vShadow.y);
  float level = dot(step(cascadeEnds.xyz, vec3(extent)), vec3(1.0));
  vec2 texel = vShadow * CASCADE_TEXELS / exp2(level);
  // Chequers finer than a pixel would only shimmer.
  float chequer = mod(floor(texel.x) + floor(texel.y), 2.0) * clamp(1.0 - 2.0 * length(fwidth(texel)), 0.0, 1.0);
  vec4 tint = tints[int(level)];
  pixel = vec4(tint.rgb * (1.0 - 0.25 * chequer), 1.0) * tint.a * step(0.0, vShadow.y) * step(extent, cascadeEnds.w);
}
