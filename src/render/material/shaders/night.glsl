// What night adds to paper on every tier and in every layer, with no texture read of its own.

uniform vec3 cityGlow;

in mediump vec3 vRooms;
in mediump vec2 vGlow;
#ifdef MOVER
in mediump float vInked;
#endif

const mediump vec3 LANTERN = vec3(1.0, 0.78, 0.4);
const mediump vec3 ROOM_LAMP = vec3(1.08, 0.68, 0.2);

// A lantern is brightest in the middle of each pane. `fold` is the distance to the nearest edge.
mediump vec3 nightLight(float fold) {
  mediump float low = max(0.0, vGlow.y);
  return LANTERN * (vGlow.x * min(1.4, 0.75 + 0.06 * fold)) + cityGlow * (low * low);
}

// Each room has its turn to be lit, and the first are the brightest.
mediump vec3 litWindow(mediump float glass) {
  vec2 room = floor(vPrint.xy * round(vRooms.x));
  mediump float turn = fract(dot(room, vec2(0.7548, 0.1213)) * dot(room, vec2(0.3247, 0.5698)));
  return ROOM_LAMP * (clamp((vRooms.y - turn) * 9.0, 0.0, 1.25 - 0.7 * turn) * glass * vRooms.z);
}
