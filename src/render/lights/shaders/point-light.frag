// Shades one point light for the surface in the G-buffer at this pixel. The result is added to the light buffer.

#include "g-buffer-encoding.glsl"
#include "view-depth.glsl"

uniform mediump sampler2D gBuffer;
uniform vec4 pixelRay;   // xy: scale and zw: offset, from gl_FragCoord to the view-space position at a depth of 1

in vec4 vPointLight;
in mediump vec4 vColour;

out mediump vec4 fragColour;

// Wrap lighting: diffuse light extends a little past the terminator, as it would through thin paper.
const mediump float WRAP = 0.25;

void main() {
  ivec2 texel = ivec2(gl_FragCoord.xy);
  float depth = viewDepthAt(texel);
  vec3 ray = vec3(gl_FragCoord.xy * pixelRay.xy + pixelRay.zw, 1.0);
  mediump vec3 surface = texelFetch(gBuffer, texel, 0).rgb;
  mediump vec3 normal = decodeNormal(surface.rg);

  // Measured in the light's radii, the rest fits 16 bits wherever the light is.
  mediump vec3 toLight = vPointLight.xyz - ray * (depth * vPointLight.w);
  mediump float distanceSquared = dot(toLight, toLight) + 1e-4;
  mediump float inverseDistance = inversesqrt(distanceSquared);
  mediump float distance = distanceSquared * inverseDistance;
  mediump float falloff = clamp(1.0 - distance, 0.0, 1.0);
  mediump float nDotL = dot(normal, toLight) * inverseDistance;
  mediump float diffuse = clamp(nDotL * (1.0 - WRAP) + WRAP, 0.0, 1.0);

  // Blinn-Phong specular with an exponent of 32, computed by repeated squaring.
  mediump vec3 fromEye = vec3(ray.xy, 1.0);
  mediump vec3 halfway = toLight - fromEye * (distance * inversesqrt(dot(fromEye.xy, fromEye.xy) + 1.0));
  mediump float specular = clamp(dot(normal, halfway) * inversesqrt(dot(halfway, halfway) + 1e-4), 0.0, 1.0);
  specular *= specular;
  specular *= specular;
  specular *= specular;
  specular *= specular;
  fragColour = vColour * (vec4(vec3(diffuse), specular * specular * surface.b) * falloff);
}
