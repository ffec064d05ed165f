// Vertex stage of the paper material. Cheap phones are limited by fragment cost, so as much as possible is
// computed per vertex.

#define VARYING out
#include "paper-varyings.glsl"
#include "surface.glsl"
#include "tunnel-vertex.glsl"

uniform vec3 toSun;
uniform vec3 outlineColour;
// xy: the floating origin's position in the light map, in metres; z: 1 / the map's size; w: the normal offset
uniform vec4 lightMapTransform;
uniform vec2 boldRange;         // x: the z beyond which obstacles recede; y: 1 / the distance that this takes
// x: the strength of fold lines; y: the same at the layer's end; zw: a scale and offset from depth to the mix of the two
uniform vec4 outlineFade;
uniform float lightMapFloor;     // 0, or above every shadow for a cell that has no tile in the light map

#ifdef NIGHT
#include "night-vertex.glsl"
#endif

#ifdef FAR
#include "window-fade.glsl"
#endif

#ifdef LIT
#include "g-buffer-encoding.glsl"
#endif

#ifdef SHADOWED
#include "cascade.glsl"
#endif

const float LATER_HAZE = 0.14;

void emit(vec3 position, vec2 uv, Surface surface) {
  vec3 normal = surface.normal;
  float obstacle = float(surface.role == OBSTACLE);
  // The next obstacles are bold. Later ones have fainter outlines and more haze, so that they do not compete.
  float beyond = obstacle * max(0.0, (position.z - boldRange.x) * boldRange.y);
  float later = min(beyond, 1.0);
  gl_Position = viewProjection * vec4(position, 1.0);

  // Normal offset: a wall samples the light map a little way out from itself, to avoid self-shadowing.
  vec2 ground = position.xz + normal.xz * lightMapTransform.w;
  vUvs = vec4(uv, (ground + lightMapTransform.xy) * lightMapTransform.z);

  float nDotL = dot(normal, toSun);
  vColour = vec4(surface.colour * SHADE_GAIN, clamp(nDotL * 1.45 + 0.12, 0.0, 1.0));

  float indoors = indoorAmount(position);
  float outdoors = 1.0 - indoors;

  // The light map holds nothing below the street, so a cutting is shaded as the street would be.
  float height = max(position.y, lightMapFloor);
  vSurface = vec4(surface.textureLayer, (height - SHADOW_LOWEST) * SHADOW_SHARPNESS + 1.0, 0.3 * outdoors - height * 0.06, surface.opacity);

  vec3 outline = mix(outlineColour, INK * 0.8, indoors);
  outline = mix(outline, surface.colour * 0.8, 0.75 * later);
  float boldness = obstacle;
  vEdgeDistances = surface.edgeDistances * (1.0 - 0.58 * obstacle);
  if (surface.hasInkOutline) {
    boldness = 0.8;
#ifdef NIGHT
    // The plane keeps its dark outline at night, or it would be lost against a glowing obstacle.
    outline = INK * 0.5;
#endif
  }
  float toLayerEnd = clamp(gl_Position.w * outlineFade.z + outlineFade.w, 0.0, 1.0);
  float folds = mix(outlineFade.x, outlineFade.y, toLayerEnd);
  vSurface.z *= folds;
#ifdef CELL
  // A moving obstacle has its outline in every layer.
  outline = mix(surface.colour, outline, folds);
#endif
  vOutline = vec4(mix(mix(surface.colour, CREAM, folds), outline, surface.hasInkOutline ? 0.4 : boldness), max(boldness * 0.55, indoors));

  // No shadow or ambient occlusion darkens self-lit objects (the plane, stars).
  if (surface.role == BRIGHT) {
    vOutline.a = max(vOutline.a, surface.hasInkOutline ? 0.85 : 0.35 + 0.65 * vColour.a);
    vSurface.z = 0.0;
  }
#ifdef FAR
  fadeWindows(surface.textureLayer, gl_Position.w, toLayerEnd);
#endif
#ifdef COARSE
  vSurface.z = vOutline.a;
#endif

  // Obstacles get less haze, so that they stand out from the city behind them.
  vec3 ray = position - eye;
  float distance = length(ray);
  float haze = max(hazeAt(distance), tunnelHazeAt(distance) * indoors);
  haze = max(haze * mix(1.0, haze, obstacle), LATER_HAZE * later + 0.03 * min(beyond, 3.0));
  // Vary brightness slightly with the normal, so that adjacent faces can be told apart even in shadow.
  float faceShading = 0.955 + 0.01 * normal.y - 0.03 * normal.z + 0.035 * nDotL;
  // One of the plane's wings is shaded, so that its folds show.
  if (surface.hasInkOutline) faceShading += 0.03 - 0.17 * clamp(-normal.x * 14.0, 0.0, 1.0);
  vec4 air = mix(vec4(skyColour(ray.y / distance), faceShading), vec4(TUNNEL_AIR, tunnelShading(normal)), indoors);
  vec4 hazeAndGain = vec4(air.rgb * haze, air.a * (1.0 - haze));
  if (surface.role == UNLIT) hazeAndGain = vec4(surface.colour, 0.0);
  vHaze = mix(hazeAndGain, vec4(debugTint.rgb, 0.0), debugTint.a) * exposure;

#ifdef NIGHT
  emitNight(max(position.y, 0.0), uv, surface, nDotL, distance, haze, indoors, later);
#endif
#ifdef LIT
  // Emissive surfaces receive less of the point lights, or they would clip to white.
  vPointLighting = vec2(upsamplingKey(ray, normal), max(0.2, 1.0 - 1.5 * vNight.z) * outdoors * (0.85 * PACKED_LIGHT_RANGE));
#endif
#ifdef SHADOWED
  vShadowCoord = vec3(toCascadeSpace(position), position.y);
#endif
}
