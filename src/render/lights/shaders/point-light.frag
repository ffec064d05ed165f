// Adds one point light to the light buffer, for whichever surface the G-buffer holds at this pixel.

#include "g-buffer-encoding.glsl"

uniform mediump sampler2D gBuffer;
uniform highp sampler2D depthTexture;
uniform vec4 pixelRay;   // scale and offset, from a pixel to its ray at a depth of 1
uniform vec2 depthToInverse;  // the same, from the depth texture to 1 / depth

in vec4 vPointLight;
in mediump vec3 vColour;

out mediump vec4 fragColour;

// Light soaks a little way round a paper fold.
const mediump float WRAP = 0.25;

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  float depth = 1.0 / (texelFetch(depthTexture, texel, 0).r * depthToInverse.x + depthToInverse.y);
  vec3 position = vec3(gl_FragCoord.xy * pixelRay.xy + pixelRay.zw, 1.0) * depth;
  mediump vec3 surface = texelFetch(gBuffer, texel, 0).rgb;
  mediump vec3 normal = decodeNormal(surface.rg);

  vec3 toLight = vPointLight.xyz - position;
  float distance = length(toLight) + 1e-3;
  mediump vec3 direction = toLight / distance;
  mediump float falloff = max(0.0, 1.0 - distance * vPointLight.w);
  mediump vec3 diffuse = vColour * (falloff * max(0.0, mix(dot(normal, direction), 1.0, WRAP)));

  // Blinn's highlight, to the 32nd power.
  float specular = max(0.0, dot(normal, normalize(direction - normalize(position))));
  specular *= specular;
  specular *= specular;
  specular *= specular;
  specular *= specular;
  fragColour = vec4(diffuse, specular * specular * surface.b * falloff * max(vColour.r, max(vColour.g, vColour.b)));
}
