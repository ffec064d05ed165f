// The part of a paper surface's vertex that only dusk, night and dawn need. With no darkness, all of
// it comes to what the day's shader draws.

uniform vec4 surfaceParams[int(TEXTURE_LAYERS)];  // `surface-params.ts`
uniform float darkness;

out vec3 vWindows;  // rooms across a repeat; the share that are lit; how brightly
out vec2 vGlow;   // light from within; the root of what the city's glow gives
#ifdef INSTANCED
out float vInkOutline;
#endif

const float OCCUPANCY = 0.5;
const float GLOW_HEIGHT = 34.0;

void emitNight(Surface surface, float nDotL, float distance, float haze) {
  vec4 params = surfaceParams[int(surface.texCoord.z)];
  float up = surface.normal.y;

  // Walls of another colour, or that face another way, start elsewhere in the pattern of lit rooms.
  vTexCoord.xy += floor(dot(surface.colour, vec3(9.3, 17.7, 13.9)) + 5.0 * round(surface.normal.x)) + 16.0;
  // Far off, a window blurs into its wall. Fewer and brighter ones still read as points of light.
  float far = smoothstep(110.0, 420.0, distance);
  float occupancy = params.y > 0.0 ? params.y : OCCUPANCY * (1.0 - 0.6 * far);
  vWindows = vec3(params.x, occupancy * darkness, sign(params.x) * min(1.0, darkness * 1.7) * (1.0 + 1.2 * far + haze));

  // What can hit you is a paper lantern, lit from within, but less where it has windows to light.
  float emissive = surface.role == BRIGHT ? 0.72 : max(params.z, float(surface.role == OBSTACLE) * (0.38 + 0.1 * nDotL - 0.12 * sign(params.x)));
  // Dark stock would not shine, so it is lightened until it does.
  float lightest = max(0.2, max(surface.colour.r, max(surface.colour.g, surface.colour.b)));
  if (surface.role == OBSTACLE) vColour.rgb *= mix(1.0, max(1.0, 0.95 / lightest), darkness);
  // The city's glow comes from below, and the sky's fill from above.
  vGlow = vec2(emissive * darkness * (0.4 + 0.6 * darkness), sqrt(0.72 - 0.34 * up) * (1.0 - surface.position.y / GLOW_HEIGHT));
  vHaze.a *= 1.0 + 0.1 * darkness * up;
  // A bright line looks wider than a dark one.
  if (surface.role == OBSTACLE) vEdgeDistances *= 1.0 + 1.1 * smoothstep(0.6, 1.0, darkness);
#ifdef INSTANCED
  vInkOutline = float(surface.hasInkOutline);
#endif
}
