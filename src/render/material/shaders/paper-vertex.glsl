// Everything about a paper surface that can be worked out per vertex. The fragment shader is what a
// cheap phone pays for, so it is left as little as possible.

#include "surface.glsl"

uniform vec3 toSun;
uniform vec3 lightMapTransform;  // the anchor's x and z in the map, and 1 / the map's size

out vec4 vTexCoord;   // u, v, sheet, 1 for an obstacle
out vec4 vEdgeDistances;   // distance to each edge, in line widths
out vec4 vColour;  // paper colour, and how squarely the sun falls on it
out vec3 vLight;   // place in the light map, and height
out vec4 vHaze;    // colour to add, and what is left of the surface

#ifdef NIGHT
#include "night-vertex.glsl"
#endif

#ifdef LIT
#include "g-buffer-encoding.glsl"
out float vNormalKey;
#endif

#ifdef SHADOWED
#include "cascade.glsl"
out vec2 vShadowCoord;
#endif

void emit(Surface surface) {
  vec3 position = surface.position;
  vec3 normal = surface.normal;
  float obstacle = float(surface.role == OBSTACLE);
  gl_Position = viewProjection * vec4(position, 1.0);
  vTexCoord = vec4(surface.texCoord, obstacle);
  vEdgeDistances = surface.edgeDistances * (1.0 - 0.58 * obstacle);

  float nDotL = dot(normal, toSun);
  vColour = vec4(surface.colour, clamp(nDotL * 1.45 + 0.12, 0.0, 1.0));

  // A wall looks the light up a little way out from itself, clear of its own shadow.
  vec2 ground = position.xz + normal.xz * 1.4;
  vLight = vec3((ground + lightMapTransform.xy) * lightMapTransform.z, position.y);

  // The plane and the stars carry their own light, so they never sink into a canyon's shade.
  if (surface.role == BRIGHT) {
    vLight.z += 200.0;
    vColour.a = 0.35 + 0.65 * vColour.a;
  }

  if (surface.hasInkOutline) {
    vTexCoord.w = 0.8;
    vEdgeDistances *= 0.7;
  }

  // Obstacles keep their colour in haze, so they stand out from the city behind them.
  vec3 ray = position - eye;
  float distance = length(ray);
  float haze = hazeAt(distance);
  haze *= mix(1.0, haze, obstacle);
  // Even in shade, faces that turn different ways differ a little, or a fold would not read.
  float faceShading = 0.955 + 0.01 * normal.y - 0.03 * normal.z + 0.035 * nDotL;
  vHaze = vec4(skyColour(ray.y / distance) * haze, (1.0 - haze) * faceShading);
  vHaze = mix(vHaze, vec4(debugTint.rgb, 0.0), debugTint.a) * exposure;

#ifdef NIGHT
  emitNight(surface, nDotL, distance, haze);
#endif
#ifdef LIT
  vNormalKey = normalKey(normal);
#endif
#ifdef SHADOWED
  vShadowCoord = toCascadeSpace(position);
#endif
}
