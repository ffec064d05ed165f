// Shows one of the frame's buffers, texel for texel. Each name below is an entry of `BUFFERS`.

#include "g-buffer-encoding.glsl"

uniform highp sampler2D source;
uniform vec4 sourceArea;
uniform vec4 shown;  // which buffer; what 1 in it stands for; the near and far planes

in vec2 vUv;

out mediump vec4 fragColour;

// Light has no upper limit, so this shows all of it, with 1 as a light grey.
vec3 toneMap(vec3 light) {
  return 1.0 - exp2(-2.0 * light);
}

vec3 decode(vec4 texel) {
  // Facing the camera is blue, as in a normal map.
  if (shown.x == NORMALS) return texel == vec4(0.0) ? vec3(0.0) : decodeNormal(texel.rg) * vec3(0.5, 0.5, -0.5) + 0.5;
  if (shown.x == GLOSS) return sqrt(texel.bbb);
  if (shown.x == DEPTH) return vec3(1.0 - sqrt(1.0 / mix(shown.w / shown.z, 1.0, texel.r)));
  if (shown.x == DIFFUSE) return toneMap(texel.rgb * shown.y);
  if (shown.x == SPECULAR) return sqrt(toneMap(texel.aaa * shown.y));
  if (shown.x == BLOOM) return sqrt(texel.rgb);
  // Casters run from blue at the ground to yellow on high, and every other cascade is a little paler.
  vec3 ground = vec3(0.08 + 0.08 * mod(floor(vUv.x * CASCADES), 2.0));
  return mix(ground, mix(vec3(0.1, 0.4, 1.0), vec3(1.0, 0.9, 0.1), min(1.0, 1.4 * texel.r / max(texel.g, 0.01))), texel.g);
}

void main() {
  fragColour = vec4(decode(texelFetch(source, ivec2(vUv / sourceArea.zw), 0)), 1.0);
}
