// Reads the small light buffer from the full-size material pass. Plain filtering would smear a lit
// wall's light over the dark edge in front of it. So the G-buffer is filtered alike and compared with
// this pixel: where they agree, one read will do; at an edge, only the texels on this surface count.

#include "geometry-code.glsl"

uniform mediump sampler2D geometry;
uniform mediump sampler2D lamplight;  // diffuse, and the brightness of the specular
uniform vec4 lamplightArea;
uniform vec3 toLamplight;  // from a pixel to its place in the buffers, and the light that 1 stands for

in mediump vec2 vNormalCode;

const mediump float CROWDING = 0.8;
const mediump float SAME_SURFACE = 0.014;

mediump float mismatch(vec2 place, mediump vec3 own) {
  return dot(abs(textureLod(geometry, place, 0.0).rga - own), vec3(0.5, 0.5, 2.0));
}

mediump vec4 alongEdge(vec2 place, mediump vec3 own) {
  vec2 texel = place / lamplightArea.zw - 0.5;
  vec2 first = floor(texel);
  mediump vec4 sum = vec4(0.0);
  mediump float total = 0.0;
  for (int corner = 0; corner < 4; corner++) {
    vec2 other = first + vec2(corner & 1, corner >> 1);
    mediump vec2 nearness = 1.05 - abs(texel - other);
    vec2 centre = (other + 0.5) * lamplightArea.zw;
    mediump float likeness = SAME_SURFACE / max(mismatch(centre, own), SAME_SURFACE * 0.25);
    mediump float weight = nearness.x * nearness.y * likeness * likeness + 1e-4;
    sum += textureLod(lamplight, centre, 0.0) * weight;
    total += weight;
  }
  return sum / total;
}

void addLamplight(inout mediump vec3 light, inout mediump vec3 glow) {
  vec2 place = min(gl_FragCoord.xy * toLamplight.xy, lamplightArea.xy - 0.501 * lamplightArea.zw);
  mediump vec3 own = vec3(vNormalCode, depthKey(gl_FragCoord.w));
  mediump vec4 lamps;
  if (mismatch(place, own) < SAME_SURFACE) lamps = textureLod(lamplight, place, 0.0);
  else lamps = alongEdge(place, own);
  lamps *= toLamplight.z;
  mediump float brightest = max(lamps.r, max(lamps.g, lamps.b));
  // Colours here are as the screen shows them, where two lamps are far from twice as bright as one.
  light += lamps.rgb / (1.0 + CROWDING * brightest);
  // The buffer has no room for the specular's colour, so it borrows the diffuse's.
  glow += lamps.rgb * (lamps.a / (brightest + 0.01));
}
