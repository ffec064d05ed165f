// Shades one point light for the surface in the G-buffer at this pixel. The result is added to the light buffer.

#include "g-buffer-encoding.glsl"

uniform mediump sampler2D gBuffer;
uniform highp sampler2D depthTexture;
uniform vec4 pixelRay;   // xy: scale and zw: offset, from gl_FragCoord to the view-space position at a depth of 1
uniform vec2 depthToInverse;  // scale and offset, from a depth texture value to 1 / view-space depth

in vec4 vPointLight;
in mediump vec3 vColour;

out mediump vec4 fragColour;

// Wrap lighting: diffuse light extends a little past the terminator, as it would through thin paper.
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

  // Blinn-Phong specular with an exponent of 32, computed by repeated squaring.
  float specular = max(0.0, dot(normal, normalize(direction - normalize(position))));
  specular *= specular;
  specular *= specular;
  specular *= specular;
  specular *= specular;
  fragColour = vec4(diffuse, specular * specular * surface.b * falloff * max(vColour.r, max(vColour.g, vColour.b)));
}
