// The part of a paper surface's vertex that only dusk, night and dawn need. With no darkness, all of
// it comes to what the day's shader draws.

uniform vec4 coatings[int(SHEETS)];  // `coatings.ts`
uniform vec3 shadeColour;
uniform float darkness;

out vec4 vRooms;  // place in the grid of rooms; how brightly glass glows; the share of rooms lit
out vec4 vFill;   // light from the sky and from within, and how squarely the city's glow falls
out vec2 vShine;  // how brightly white ink glows, and a fold

const float OCCUPANCY = 0.5;
const vec3 LANTERN = vec3(1.0, 0.8, 0.52);

void emitNight(Surface surface, float facing, float distance, float haze) {
  vec4 coating = coatings[int(surface.print.z)];
  float obstacle = float(surface.role == OBSTACLE);
  float up = surface.normal.y;

  // Walls of another colour, or that face another way, start elsewhere in the pattern of lit rooms.
  float start = floor(dot(surface.colour, vec3(31.3, 47.7, 23.9)) + 7.0 * round(surface.normal.x));
  vec2 rooms = (surface.print.xy + start + 16.0) * floor(coating.x);
  // Far off, a window blurs into its wall. Fewer and brighter ones still read as points of light.
  float far = smoothstep(140.0, 520.0, distance);
  float pierce = darkness * (1.0 + 1.9 * far + haze);
  vRooms = vec4(rooms, float(coating.x > 0.0) * pierce, darkness * OCCUPANCY * (1.0 - 0.6 * far));

  // What can hit you is a paper lantern: lit from within, and outlined in light.
  float within = max(coating.y, obstacle * (0.36 + 0.1 * facing));
  vec3 own = surface.role == BRIGHT ? vec3(0.62, 0.56, 0.34) : LANTERN * within;
  vFill = vec4(shadeColour * (1.0 + 0.22 * darkness * up) + own * darkness, 0.72 - 0.34 * up);
  vShine = vec2(coating.z, 0.85 * obstacle) * darkness;
}
