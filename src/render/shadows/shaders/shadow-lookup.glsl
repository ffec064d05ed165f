// Reads the shadow map: four cascades side by side, each twice the size of the last. They share the
// middle of their near edge, so going from one to the next only halves the coordinates.

uniform mediump sampler2D shadowMap;
uniform vec4 cascadeEnds;  // where the first three hand over, and where shadows end, in first cascades
uniform float shadowBias;  // in metres, in the first cascade

in vec2 vShadow;

mediump float liveShadow(float height) {
  float extent = max(abs(vShadow.x) * 2.0, vShadow.y);
  vec3 beyond = step(cascadeEnds.xyz, vec3(extent));
  float size = 1.0 + dot(beyond, vec3(1.0, 2.0, 4.0));
  vec2 place = vShadow / size;
  mediump vec2 caster = textureLod(shadowMap, vec2((place.x + 0.5 + dot(beyond, vec3(1.0))) * 0.25, place.y), 0.0).rg;

  // The ground casts nothing, so it needs no bias against itself.
  float lifted = max(0.0, height) + shadowBias * size * clamp(height * 2.0, 0.0, 1.0);
  mediump float own = sqrt(lifted / TALLEST_CASTER) + 0.008;
  mediump float fade = clamp((cascadeEnds.w - extent) * 0.6, 0.0, 1.0) * step(0.0, vShadow.y);
  return clamp((caster.r - caster.g * own) * 40.0, 0.0, caster.g) * fade;
}
