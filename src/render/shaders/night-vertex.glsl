// The part of a paper surface's vertex that only dusk, night and dawn need. With no darkness, all of
// it comes to what the day's shader draws.

uniform vec4 coatings[int(SHEETS)];  // `coatings.ts`
uniform vec3 shadeColour;
uniform float darkness;

out vec4 vRooms;  // place in the grid of rooms; how brightly glass glows, and white ink
out vec4 vFill;   // light from the sky and from within, and how squarely the city's glow falls
out vec3 vLine;   // what a fold gives off

const vec3 LANTERN = vec3(1.0, 0.86, 0.66);

void emitNight(Surface surface, float facing, float haze) {
  vec4 coating = coatings[int(surface.print.z)];
  float obstacle = float(surface.role == OBSTACLE);
  float up = surface.normal.y;

  // Walls of another colour, or that face another way, start elsewhere in the pattern of lit rooms.
  float start = floor(dot(surface.colour, vec3(31.3, 47.7, 23.9)) + 7.0 * round(surface.normal.x));
  vec2 rooms = (surface.print.xy + start + 16.0) * floor(coating.x);
  // Lamps pierce the haze that hides the walls round them.
  float pierce = darkness * (1.0 + 1.2 * haze);
  vRooms = vec4(rooms, float(coating.x > 0.0) * pierce, coating.z * pierce);

  // What can hit you is a paper lantern: lit from within, and outlined in light.
  float within = max(coating.y, obstacle * (0.46 + 0.1 * facing));
  vec3 own = surface.role == BRIGHT ? vec3(0.66, 0.6, 0.42) : LANTERN * within;
  vFill = vec4(shadeColour * (1.0 + 0.22 * darkness * up) + own * darkness, 0.72 - 0.34 * up);
  vLine = vec3(1.25, 1.0, 0.55) * obstacle * darkness;
}
