// The paper material, which the whole city uses: a tinted texture, an outline along every edge, baked shadows
// and ambient occlusion. NIGHT adds emission, the city's glow and lit windows; LIT adds point lights from the
// light pre-pass; SHADOWED adds shadow mapping.

uniform mediump sampler2DArray textureArray;  // r: shade; g: dark ink; b: white ink
uniform mediump sampler2D lightMap;     // r: the height of the baked shadow; g: ambient occlusion from nearby walls
uniform vec3 sunColour;
uniform vec3 shadeColour;
uniform vec3 outlineColour;

in vec4 vTexCoord;
in vec4 vEdgeDistances;
in mediump vec4 vColour;
in vec3 vLight;
in mediump vec4 vHaze;

out mediump vec4 fragColour;

const mediump vec3 INK = vec3(0.2, 0.25, 0.37);
const mediump vec3 CREAM = vec3(1.0, 0.973, 0.918);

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
  mediump vec3 texel = texture(textureArray, vTexCoord.xyz).rgb;
  mediump vec2 baked = textureLod(lightMap, vLight.xy, 0.0).rg;

  mediump vec3 albedo = mix(mix(vColour.rgb, INK, texel.g), CREAM, texel.b) * (texel.r * SHADE_GAIN);

  // Antialiased edge outline. A line thinner than a pixel fades out instead of breaking up.
  vec2 nearer = min(vEdgeDistances.xy, vEdgeDistances.zw);
  float edgeDistance = min(nearer.x, nearer.y);
  float perPixel = 1.0 / (fwidth(edgeDistance) + 1e-4);
  mediump float line = clamp((1.0 - edgeDistance) * perPixel + 0.5, 0.0, 1.0) * min(0.85, perPixel * 1.6);
  mediump vec3 outline = outlineColour;
#if defined(NIGHT) && defined(INSTANCED)
  // The plane keeps its dark outline at night, or it would be lost against a glowing obstacle.
  outline = mix(outline, INK * 0.5, vInkOutline);
#endif
  albedo = mix(albedo, mix(CREAM, outline, vTexCoord.w), line);

  mediump float sunVisibility = clamp((vLight.z - baked.r * SHADOW_RANGE - SHADOW_LOWEST) * 0.3 + 1.0, 0.0, 1.0);
#ifdef SHADOWED
  // Take the darker of the baked and real-time shadows, so that their overlap is not darkened twice.
  sunVisibility = min(sunVisibility, 1.0 - liveShadow(vLight.z));
#endif
  mediump float sun = max(vColour.a * sunVisibility, vTexCoord.w * 0.55);
  mediump float ambientOcclusion = 1.0 - baked.g * clamp(0.3 - vLight.z * 0.06, 0.0, 1.0);
  mediump vec3 light = mix(shadeColour, sunColour, sun);

#ifdef NIGHT
  mediump vec3 colour = albedo * (light + nightLight(edgeDistance)) * ambientOcclusion + litWindow(texel.g);
#else
  mediump vec3 colour = albedo * light * ambientOcclusion;
#endif
#ifdef LIT
  // Point lights. The 0.1 added to the albedo lets a light's colour show even on dark paper. Emissive
  // surfaces receive less, or they would clip to white.
  colour += (albedo * 0.85 + 0.1) * upsampleLight() * (ambientOcclusion * max(0.2, 1.0 - 1.5 * vGlow.x));
#endif

  fragColour = vec4(colour * vHaze.a + vHaze.rgb, 1.0);
}
