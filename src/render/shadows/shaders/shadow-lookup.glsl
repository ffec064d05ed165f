// Samples the cascaded shadow map: four cascades side by side, each covering twice the distance of the last.
// They share the midpoint of their near edge, so moving up a cascade just halves the coordinates.

uniform mediump sampler2D shadowMap;
uniform vec4 cascadeSplits;  // xyz: where the first three cascades end; w: where shadows end; in units of the first cascade's size
uniform float shadowBias;  // in metres, for the first cascade; larger cascades scale it up

in vec2 vShadowCoord;

mediump float liveShadow(float height) {
  float extent = max(abs(vShadowCoord.x) * 2.0, vShadowCoord.y);
  vec3 beyond = step(cascadeSplits.xyz, vec3(extent));
  float size = 1.0 + dot(beyond, vec3(1.0, 2.0, 4.0));
  vec2 uv = vShadowCoord / size;
  mediump vec2 caster = textureLod(shadowMap, vec2((uv.x + 0.5 + dot(beyond, vec3(1.0))) * 0.25, uv.y), 0.0).rg;

  // Shadow bias against self-shadowing. It fades to 0 at ground level, because the ground is not a caster.
  float biasedHeight = max(0.0, height) + shadowBias * size * clamp(height * 2.0, 0.0, 1.0);
  mediump float receiver = sqrt(biasedHeight / TALLEST_CASTER) + 0.008;
  mediump float fade = clamp((cascadeSplits.w - extent) * 0.6, 0.0, 1.0) * step(0.0, vShadowCoord.y);
  return clamp((caster.r - caster.g * receiver) * 40.0, 0.0, caster.g) * fade;
}
