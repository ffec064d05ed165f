// The paper material, which the whole city uses: a tinted texture, an outline along every edge, baked shadows
// and ambient occlusion. NIGHT adds emission, the city's glow and lit windows; LIT adds point lights and
// shadow mapping from the light pre-pass; SHADOWED adds shadow mapping alone.
//
// A phone does two 16-bit operations for the price of one 32-bit one. One highp operand, even a uniform, makes
// a whole expression highp.

precision mediump float;

#define VARYING in
#include "paper-varyings.glsl"

uniform mediump sampler2DArray textureArray;  // r: shade; g: dark ink; b: white ink
uniform mediump sampler2D lightMap;     // r: the height of the baked shadow; g: ambient occlusion from nearby walls
uniform vec3 shadeColour;
uniform vec3 directLight;  // what the sun or moon adds to the shade

out vec4 fragColour;

#ifdef NIGHT
#include "night.glsl"
#endif

#ifdef LIT
#include "bilateral-upsample.glsl"
#endif

#ifdef SHADOWED
#include "shadow-lookup.glsl"
#endif

// Two operations, where `mix` may compile to three.
vec3 lerp(vec3 from, vec3 to, float share) {
  return from + (to - from) * share;
}

void main() {
  vec3 texel = texture(textureArray, vec3(vUvs.xy, vLayerAndHeights.x)).rgb;
  vec2 baked = textureLod(lightMap, vUvs.zw, 0.0).rg;

  vec3 albedo = lerp(lerp(vColour.rgb, INK * SHADE_GAIN, texel.g), CREAM * SHADE_GAIN, texel.b) * texel.r;

  // Antialiased edge outline. A line thinner than a pixel fades out instead of breaking up.
  vec2 nearer = min(vEdgeDistances.xy, vEdgeDistances.zw);
  float edgeDistance = min(nearer.x, nearer.y);
  float perPixel = 1.0 / (fwidth(edgeDistance) + 1e-3);
  float line = clamp((1.0 - edgeDistance) * perPixel + 0.5, 0.0, 1.0) * min(0.85, perPixel * 1.6);
  albedo = lerp(albedo, vOutline.rgb, line);

  float sunVisibility = clamp(vLayerAndHeights.y - baked.r * (SHADOW_RANGE * SHADOW_SHARPNESS), 0.0, 1.0);
  // Take the darker of the baked and real-time shadows, so that their overlap is not darkened twice.
#ifdef LIT
  vec2 pointLighting = vPointLighting;
  vec4 prePass = upsampleLight(pointLighting.x);
  sunVisibility = min(sunVisibility, prePass.a);
#endif
#ifdef SHADOWED
  sunVisibility = min(sunVisibility, 1.0 - liveShadow(vShadowCoord, vLayerAndHeights.w));
#endif
  vec3 light = shadeColour + directLight * max(vColour.a * sunVisibility, vOutline.a);
  float ambientOcclusion = 1.0 - baked.g * clamp(vLayerAndHeights.z, 0.0, 1.0);

#ifdef NIGHT
  light = withNightLight(light, edgeDistance);
#endif
  vec3 colour = albedo * light;
#ifdef LIT
  // What is added to the albedo lets a point light's colour show even on dark paper.
  colour += (albedo + 0.118) * prePass.rgb * pointLighting.y;
#endif
  colour = colour * (ambientOcclusion * vHaze.a) + vHaze.rgb;
#ifdef NIGHT
  colour += WINDOW_LIGHT * windowBrightness(texel.g);
#endif
  fragColour = vec4(colour, 1.0);
}
