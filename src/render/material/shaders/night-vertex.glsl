// The per-vertex part of night shading: lit windows, emissive surfaces and the city's glow. At a darkness of
// 0 the result equals the day shader's, so switching between the two does not show.

uniform vec4 surfaceParams[int(TEXTURE_LAYERS)];  // per texture layer: rooms, occupancy, backlight, gloss (see `surface-params.ts`)
uniform float darkness;
uniform float glowFalloff;  // 1 / the height that the city's glow reaches

const float OCCUPANCY = 0.5;

void emitNight(float height, vec2 uv, Surface surface, float nDotL, float distance, float haze, float indoors, float later) {
  float night = darkness * (1.0 - indoors);
  vec4 params = surfaceParams[int(surface.textureLayer)];
  float up = surface.normal.y;

  // Offset the UVs by whole repeats, hashed from colour and normal, so that each wall gets a different
  // pattern of lit windows.
  vec3 colour = surface.colour;
  vRoom = (uv + floor(dot(colour, vec3(9.3, 17.7, 13.9)) + 5.0 * round(surface.normal.x)) + 16.0) * params.x;
  // Mipmapping blurs distant windows into the wall, so light fewer of them, more brightly, to keep distinct
  // points of light.
  float far = smoothstep(110.0, 420.0, distance);
  float occupancy = params.y > 0.0 ? params.y : OCCUPANCY * (1.0 - 0.4 * far);
  float windowBrightness = sign(params.x) * min(1.0, night * 1.7) * (0.9 + 0.9 * far + haze);

  // Obstacles are emissive, so that they are easy to see at night. Later ones, and those with lit windows, glow less.
  float emissive = surface.role == BRIGHT ? 0.72 : max(params.z, float(surface.role == OBSTACLE) * (0.36 + 0.14 * nDotL - 0.14 * sign(params.x)) * (1.0 - 0.45 * later));
  // Brighten dark obstacles, because emission is multiplied by the surface colour and would barely show.
  float lightest = max(0.2, max(colour.r, max(colour.g, colour.b)));
  if (surface.role == OBSTACLE) vColour.rgb *= mix(1.0, max(1.0, 0.95 / lightest), night);
  // The city's glow is ambient light from below: it fades with height, and is strongest on faces that point down.
  float glowRoot = sqrt(0.72 - 0.34 * up) * (1.0 - indoors - height * glowFalloff);
  vHaze.a *= 1.0 + 0.1 * night * up;
  vNight = vec4(occupancy * night * WINDOW_SHARPNESS, windowBrightness * vHaze.a, emissive * night * (0.4 + 0.6 * night) + tunnel.w * indoors, glowRoot);
  // Narrow an obstacle's outline at night, when it glows, because a bright line looks wider than a dark one.
  if (surface.role == OBSTACLE) vEdgeDistances *= 1.0 + 1.1 * smoothstep(0.6, 1.0, night);
}
