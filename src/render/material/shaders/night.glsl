// The per-pixel part of night shading, used on every tier and in every layer. It needs no extra texture reads.

uniform vec3 cityGlow;

in mediump vec3 vWindows;
in mediump vec2 vGlow;
#ifdef INSTANCED
in mediump float vInkOutline;
#endif

const mediump vec3 LANTERN = vec3(1.0, 0.78, 0.4);
const mediump vec3 WINDOW_LIGHT = vec3(1.08, 0.68, 0.2);

// Emissive light plus the city's glow. Emission grows with distance from the face's edges, like a panel of a
// paper lantern.
mediump vec3 nightLight(float edgeDistance) {
  mediump float glowRoot = max(0.0, vGlow.y);
  return LANTERN * (vGlow.x * min(1.4, 0.75 + 0.06 * edgeDistance)) + cityGlow * (glowRoot * glowRoot);
}

// Window light. A room is lit when its hash is below the wall's occupancy, and the lowest hashes are the brightest.
mediump vec3 litWindow(mediump float glass) {
  vec2 room = floor(vTexCoord.xy * round(vWindows.x));
  mediump float roomHash = fract(dot(room, vec2(0.7548, 0.1213)) * dot(room, vec2(0.3247, 0.5698)));
  return WINDOW_LIGHT * (clamp((vWindows.y - roomHash) * 9.0, 0.0, 1.25 - 0.7 * roomHash) * glass * vWindows.z);
}
