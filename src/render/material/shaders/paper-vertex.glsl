// Vertex stage of the paper material. Cheap phones are limited by fragment cost, so as much as possible is
// computed per vertex.

#include "surface.glsl"

uniform vec3 toSun;
uniform vec3 lightMapTransform;  // xy: the floating origin's position in the light map, in metres; z: 1 / the map's size

out vec4 vTexCoord;   // xy: UV; z: texture layer; w: 1 for an obstacle
out vec4 vEdgeDistances;   // the distance to each of the face's four edges, in outline widths
out vec4 vColour;  // rgb: the paper's colour; a: the sun's diffuse term
out vec3 vLight;   // xy: light map UV; z: height in metres
out vec4 vHaze;    // rgb: the haze colour to add; a: the multiplier for the surface's colour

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

  // Normal offset: a wall samples the light map a little way out from itself, to avoid self-shadowing.
  vec2 ground = position.xz + normal.xz * 1.4;
  vLight = vec3((ground + lightMapTransform.xy) * lightMapTransform.z, position.y);

  // Self-lit objects (the plane, stars) are treated as 200 m higher for shadow tests, so that no shadow
  // darkens them.
  if (surface.role == BRIGHT) {
    vLight.z += 200.0;
    vColour.a = 0.35 + 0.65 * vColour.a;
  }

  if (surface.hasInkOutline) {
    vTexCoord.w = 0.8;
    vEdgeDistances *= 0.7;
  }

  // Obstacles get less haze, so that they stand out from the city behind them.
  vec3 ray = position - eye;
  float distance = length(ray);
  float haze = hazeAt(distance);
  haze *= mix(1.0, haze, obstacle);
  // Vary brightness slightly with the normal, so that adjacent faces can be told apart even in shadow.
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
