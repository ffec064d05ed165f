// Builds glow sprites: a camera-facing halo, or a pool of light flat on the ground. There may be a thousand
// tiny quads, so their data is fetched from a texture (vertex pulling) instead of being instanced.

#include "quad-corner.glsl"
#include "view.glsl"

uniform highp sampler2D glows;  // two texels a sprite: position and radius (negative for a pool), then colour
uniform vec3 pixelSize;         // xy: the size of this layer's pixels at a depth of 1 m; z: the index of its first sprite

out vec2 vDisc;
out vec4 vGlow;   // premultiplied colour and alpha
out float vBulb;  // the brightness of the bright core at the halo's centre

// A halo's minimum radius: in radians, so that distant lamps stay visible, and in pixels, so that they do not
// flicker.
const float MIN_ANGLE = 0.0034;
const float MIN_PIXELS = 1.55;

// Purely additive light would look grey over blue water, so a glow also has some alpha, which dims the background.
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

  // A halo enlarged to the minimum size is dimmed to match, so it adds the same total light in a
  // low-resolution layer as in the near one.
  radius = max(radius, distance * MIN_ANGLE);
  vec2 size = max(vec2(radius), pixelSize.xy * (distance * MIN_PIXELS));
  float pixels = radius / (pixelSize.y * distance);
  float bulb = smoothstep(3.0, 8.0, pixels);
  vGlow = withAlpha(colour * (radius * radius / (size.x * size.y)) * mix(1.15, 0.95, bulb) * sqrt(positionAndRadius.w / radius));
  vBulb = bulb * 0.42 * max(colour.r, max(colour.g, colour.b));
  gl_Position = viewProjection * vec4(position + vec3(vDisc * size, 0.0) * mat3(viewMatrix), 1.0);

  // Bias the halo's depth towards the camera, or the lamp's own geometry would hide part of it.
  vec4 nearer = viewProjection * vec4(mix(position, eye, min(0.5, (radius * 0.7 + 0.4) / distance)), 1.0);
  gl_Position.z = clamp(nearer.z / nearer.w, -1.0, 0.9999999) * gl_Position.w;
}
