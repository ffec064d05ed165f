// A light seen for itself: a halo that faces the camera, or a pool that lies on the ground. They are
// read from a table, not instanced, as there may be a thousand.

#include "quad-corner.glsl"
#include "view.glsl"

uniform highp sampler2D glows;  // two texels each: place and radius (negative for a pool); colour
uniform vec3 pixelSize;         // the width and height of one of this layer's pixels at 1 m; its first glow

out vec2 vDisc;
out vec4 vGlow;   // colour, and how much of what is behind it hides
out float vBulb;  // the brightness of the bulb at its centre

// The least radius of a halo: as an angle, so that distant lamps still show, and in pixels, so that
// they do not flicker.
const float MIN_ANGLE = 0.0034;
const float MIN_PIXELS = 1.55;

// Light that only added would turn grey over blue water, so a glow also hides a little.
vec4 withAlpha(vec3 colour) {
  return vec4(colour, min(0.8, max(colour.r, max(colour.g, colour.b)) * 0.85 / exposure));
}

void main() {
  int entry = gl_VertexID / 4 + int(pixelSize.z);
  ivec2 texel = ivec2(entry % int(TABLE_COLUMNS) * 2, entry / int(TABLE_COLUMNS));
  vec4 positionAndRadius = texelFetch(glows, texel, 0);
  vec3 colour = texelFetch(glows, texel + ivec2(1, 0), 0).rgb;
  vec3 position = positionAndRadius.xyz;
  float radius = positionAndRadius.w;
  vDisc = quadCorner() * 2.0 - 1.0;

  float distance = distance(position, eye);
  float haze = hazeAt(distance);
  colour *= (1.0 - haze * haze) * exposure;
  if (radius < 0.0) {
    vGlow = withAlpha(colour);
    vBulb = 0.0;
    gl_Position = viewProjection * vec4(position - vec3(vDisc.x, 0.0, vDisc.y) * radius, 1.0);
    return;
  }

  // A coarser layer spreads the same light wider, so no boundary shows.
  radius = max(radius, distance * MIN_ANGLE);
  vec2 size = max(vec2(radius), pixelSize.xy * (distance * MIN_PIXELS));
  float pixels = radius / (pixelSize.y * distance);
  float bulb = smoothstep(3.0, 8.0, pixels);
  vGlow = withAlpha(colour * (radius * radius / (size.x * size.y)) * mix(1.15, 0.95, bulb) * sqrt(positionAndRadius.w / radius));
  vBulb = bulb * 0.42 * max(colour.r, max(colour.g, colour.b));
  gl_Position = viewProjection * vec4(position + vec3(vDisc * size, 0.0) * mat3(viewMatrix), 1.0);

  // It is tested as if a little nearer, or the lamp that it surrounds would cut it.
  vec4 nearer = viewProjection * vec4(mix(position, eye, min(0.5, (radius * 0.7 + 0.4) / distance)), 1.0);
  gl_Position.z = clamp(nearer.z / nearer.w, -1.0, 0.9999999) * gl_Position.w;
}
