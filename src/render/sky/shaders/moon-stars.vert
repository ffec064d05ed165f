// Generates the paper moon and stars at the far plane. At dusk the moon is lowered on its string and the
// stars fade in. Quad 0 is the string, quad 1 the moon, and the rest are stars.

#include "quad-corner.glsl"
#include "view.glsl"

uniform vec4 moonParams;  // x: darkness; y: sway phase from 0 to 1; zw: the moon's x and y at a depth of 1

out vec4 vQuad;  // xy: position in the quad; z: 0 for a star, 1 for the moon, 2 for the string; w: brightness

const float MOON_RADIUS = 0.075;
const float TURN = 6.2831853;

void main() {
  int face = gl_VertexID / 4;
  vec2 quadPoint = quadCorner() * 2.0 - 1.0;
  float raised = 1.0 - moonParams.x;
  vec2 moon = moonParams.zw + vec2(0.006 * sin(moonParams.y * TURN), raised * raised * 0.7);

  vec2 position;
  if (face == 0) {
    position = moon + vec2(quadPoint.x * 0.004, MOON_RADIUS * 0.9 + max(0.0, quadPoint.y));
    vQuad = vec4(quadPoint, 2.0, moonParams.x * 0.3);
  } else if (face == 1) {
    position = moon + quadPoint * MOON_RADIUS * 2.2;
    vQuad = vec4(quadPoint * 2.2, 1.0, moonParams.x);
  } else {
    // A low-discrepancy sequence with a little jitter spreads the stars evenly, with no visible grid.
    vec3 random = fract(float(face) * vec3(0.8192, 0.671, 0.5497) + 0.07 * sin(float(face * face)));
    position = vec2(random.x * 2.8 - 1.4, 0.14 + random.y * 0.85);
    float twinkle = 0.8 + 0.2 * sin((moonParams.y * 3.0 + random.x * 40.0) * TURN);
    float shown = smoothstep(0.6, 1.0, moonParams.x) * smoothstep(0.1, 0.4, position.y);
    vQuad = vec4(quadPoint, 0.0, twinkle * shown * (0.5 + 0.5 * random.z));
    position += quadPoint * (0.009 + 0.014 * random.z * random.z * random.z);
  }
  vQuad.w *= exposure;
  gl_Position = (viewProjection * vec4(position, 1.0, 0.0)).xyww;
}
