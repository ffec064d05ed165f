// The paper material, which the whole city uses: a tinted texture, an outline along every edge, baked shadows
// and ambient occlusion. NIGHT adds emission, the city's glow and lit windows; LIT adds point lights and
// shadow mapping from the light pre-pass; SHADOWED adds shadow mapping alone. FAR, for a far layer's cells, fades
// distant windows; COARSE also leaves out the outlines and ambient occlusion.
//
// A phone does two 16-bit operations for the price of one 32-bit one. One highp operand, even a uniform, makes
// a whole expression highp.

precision mediump float;

#define VARYING in
#include "paper-varyings.glsl"

uniform mediump sampler2DArray textureArray;  // r: shade; g: dark ink; b: white ink
uniform mediump sampler2D lightMap;     // r: the height of the baked shadow; g: ambient occlusion from nearby walls
uniform float penWidth;  // in pixels
uniform vec3 shadeColour;
uniform vec3 directLight;  // what the sun or moon adds to the shade

// About this much of a facade is window.
const float MEAN_GLASS = 0.35;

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

void main() {
  vec3 texel = texture(textureArray, vec3(vUvs.xy, vSurface.x)).rgb;
  vec2 baked = textureLod(lightMap, vUvs.zw, 0.0).rg;
  float glass = texel.g;
#ifdef FAR
  glass = mix(MEAN_GLASS, glass, vSurface.w);
  texel.gb *= vSurface.w;
#endif

#ifdef COARSE
  const float edgeDistance = 11.0;
  const float ambientOcclusion = 1.0;
  float leastSunlight = vSurface.z;
  float face = texel.r;
  vec3 albedo = vec3(0.0);
#else
  // Antialiased edge outline. A line thinner than a pixel fades out instead of breaking up, and one close
  // to the camera grows no wider than a pen's.
  vec2 nearer = min(vEdgeDistances.xy, vEdgeDistances.zw);
  float edgeDistance = min(nearer.x, nearer.y);
  float perPixel = 1.0 / (fwidth(edgeDistance) + 1e-3);
  float line = clamp(min(perPixel, penWidth) + 0.5 - edgeDistance * perPixel, 0.0, 1.0) * min(0.85, perPixel * 1.6);
  float ambientOcclusion = 1.0 - baked.g * clamp(vSurface.z, 0.0, 1.0);
  float leastSunlight = vOutline.a;
  float face = texel.r - texel.r * line;
  vec3 albedo = vOutline.rgb * line;
#endif

  // The outline lies over white ink, over dark ink, over the paper. One weighted sum is cheaper than three mixes.
  float white = face * texel.b;
  float dark = (face - white) * texel.g;
  albedo += vColour.rgb * (face - white - dark) + INK * SHADE_GAIN * dark + CREAM * SHADE_GAIN * white;

  float sunVisibility = clamp(vSurface.y - baked.r * (SHADOW_RANGE * SHADOW_SHARPNESS), 0.0, 1.0);
  // Take the darker of the baked and real-time shadows, so that their overlap is not darkened twice.
#ifdef LIT
  vec2 pointLighting = vPointLighting;
  vec4 prePass = upsampleLight(pointLighting.x);
  sunVisibility = min(sunVisibility, prePass.a);
#endif
#ifdef SHADOWED
  sunVisibility = min(sunVisibility, 1.0 - liveShadow(vShadowCoord.xy, vShadowCoord.z));
#endif
  vec3 light = shadeColour + directLight * max(vColour.a * sunVisibility, leastSunlight);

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
  colour += WINDOW_LIGHT * windowBrightness(glass);
#endif
#ifdef FAR
  fragColour = vec4(colour, 1.0);
#else
  fragColour = vec4(colour, vSurface.w);
#endif
}
