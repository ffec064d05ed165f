// Adds one point light to the light buffer, for whichever surface the G-buffer holds at this pixel.

#include "g-buffer-encoding.glsl"

uniform mediump sampler2D geometry;
uniform highp sampler2D depths;
uniform vec4 pixelRay;   // scale and offset, from a pixel to its ray at a depth of 1
uniform vec2 depthCode;  // the same, from the depth texture to 1 / depth

in vec4 vLamp;
in mediump vec3 vColour;

out mediump vec4 pixel;

// Light soaks a little way round a paper fold.
const mediump float WRAP = 0.25;

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  float depth = 1.0 / (texelFetch(depths, texel, 0).r * depthCode.x + depthCode.y);
  vec3 place = vec3(gl_FragCoord.xy * pixelRay.xy + pixelRay.zw, 1.0) * depth;
  mediump vec3 surface = texelFetch(geometry, texel, 0).rgb;
  mediump vec3 normal = decodeNormal(surface.rg);

  vec3 toLamp = vLamp.xyz - place;
  float distance = length(toLamp) + 1e-3;
  mediump vec3 direction = toLamp / distance;
  mediump float falloff = max(0.0, 1.0 - distance * vLamp.w);
  mediump vec3 diffuse = vColour * (falloff * max(0.0, mix(dot(normal, direction), 1.0, WRAP)));

  // Blinn's highlight, to the 32nd power.
  float shine = max(0.0, dot(normal, normalize(direction - normalize(place))));
  shine *= shine;
  shine *= shine;
  shine *= shine;
  shine *= shine;
  pixel = vec4(diffuse, shine * shine * surface.b * falloff * max(vColour.r, max(vColour.g, vColour.b)));
}
