// Packs what the material needs from the pre-pass into RGBA8, which it filters at twice the speed of half
// floats: the point lights in RGB, and the share of the sun or moon that the shadow map lets through in A.

uniform mediump sampler2D source;  // the light buffer: diffuse colour in RGB, specular intensity in A
uniform mediump float range;       // the multiplier that decodes the light buffer's values

out mediump vec4 fragColour;

const mediump float COMPRESSION = 0.9;

#ifdef SHADOWED
#define BLUR_ON_LOOKUP
#include "cascade.glsl"
#include "shadow-lookup.glsl"
#include "view-depth.glsl"

uniform vec3 eye;
uniform mat3 screenToRay;

in vec2 vScreen;

mediump float sunVisibility(ivec2 texel) {
  vec3 position = eye + screenToRay * vec3(vScreen * 2.0 - 1.0, 1.0) * viewDepthAt(texel);
  return 1.0 - liveShadow(toCascadeSpace(position), position.y);
}
#else
mediump float sunVisibility(ivec2 texel) {
  return 1.0;
}
#endif

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  mediump vec4 light = texelFetch(source, texel, 0) * range;
  mediump float brightest = max(light.r, max(light.g, light.b));
  // Lighting is in gamma space, where adding two lights looks far too bright, so the sum is compressed with a
  // Reinhard curve. The specular is stored as an intensity only, so it takes the diffuse light's colour.
  mediump float gain = 1.0 / (1.0 + COMPRESSION * brightest) + light.a / (brightest + 0.01);
  fragColour = vec4(light.rgb * (gain / PACKED_LIGHT_RANGE), sunVisibility(texel));
}
