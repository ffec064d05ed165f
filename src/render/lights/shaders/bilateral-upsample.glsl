// Reads the small picture of the lamplight from the full-size material pass. Plain filtering would smear
// a lit wall's light over the dark edge in front of it. So each texel carries its surface's key: where
// the filtered key is this pixel's own, one read will do; at an edge, the texels with a like key count.

#include "g-buffer-encoding.glsl"

uniform mediump sampler2D lamplight;
uniform vec4 lamplightArea;
uniform vec2 toLamplight;  // from a pixel to its place in the picture

in mediump float vFacingKey;

// In full precision, because its square is too small for a half float.
const float SAME_SURFACE = 0.007;

mediump vec3 lamplightHere() {
  vec2 place = min(gl_FragCoord.xy * toLamplight, lamplightArea.xy - 0.501 * lamplightArea.zw);
  mediump float own = depthKey(gl_FragCoord.w) + vFacingKey;
  mediump vec4 lamps = textureLod(lamplight, place, 0.0);
  if (abs(lamps.a - own) > SAME_SURFACE) {
    ivec2 first = ivec2(place / lamplightArea.zw - 0.5);
    mediump mat4 texels = mat4(
      texelFetch(lamplight, first, 0),
      texelFetch(lamplight, first + ivec2(1, 0), 0),
      texelFetch(lamplight, first + ivec2(0, 1), 0),
      texelFetch(lamplight, first + ivec2(1, 1), 0)
    );
    vec4 unlike = vec4(texels[0].a, texels[1].a, texels[2].a, texels[3].a) - own;
    unlike = unlike * unlike + SAME_SURFACE * SAME_SURFACE;
    vec4 weights = 1.0 / (unlike * unlike);
    lamps = texels * (weights / dot(weights, vec4(1.0)));
  }
  return lamps.rgb * PACKED_LIGHT_RANGE;
}
