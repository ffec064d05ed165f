// Bilateral upsampling of the low-resolution light buffer, in the full-resolution material pass. Bilinear
// filtering would bleed light across silhouettes, so each texel's alpha holds a key made from its depth and
// normal. If the filtered key matches this pixel's, one bilinear sample is enough. Otherwise the pixel is on
// an edge, and the four nearest texels are weighted by how closely their keys match.

#include "g-buffer-encoding.glsl"

uniform mediump sampler2D packedLight;
uniform vec4 packedLightArea;
uniform vec2 pixelToLightUv;  // scales gl_FragCoord to UVs in `packedLight`

in mediump float vNormalKey;

// Keys that differ by less than this count as the same surface. It is highp because its square underflows a
// half float.
const float KEY_TOLERANCE = 0.007;

mediump vec3 upsampleLight() {
  vec2 uv = min(gl_FragCoord.xy * pixelToLightUv, packedLightArea.xy - 0.501 * packedLightArea.zw);
  mediump float pixelKey = depthKey(gl_FragCoord.w) + vNormalKey;
  mediump vec4 light = textureLod(packedLight, uv, 0.0);
  if (abs(light.a - pixelKey) > KEY_TOLERANCE) {
    ivec2 first = ivec2(uv / packedLightArea.zw - 0.5);
    mediump mat4 texels = mat4(
      texelFetch(packedLight, first, 0),
      texelFetch(packedLight, first + ivec2(1, 0), 0),
      texelFetch(packedLight, first + ivec2(0, 1), 0),
      texelFetch(packedLight, first + ivec2(1, 1), 0)
    );
    vec4 keyDifference = vec4(texels[0].a, texels[1].a, texels[2].a, texels[3].a) - pixelKey;
    keyDifference = keyDifference * keyDifference + KEY_TOLERANCE * KEY_TOLERANCE;
    vec4 weights = 1.0 / (keyDifference * keyDifference);
    light = texels * (weights / dot(weights, vec4(1.0)));
  }
  return light.rgb * PACKED_LIGHT_RANGE;
}
