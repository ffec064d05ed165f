// Artificial GPU load: a loop of useless arithmetic. The result is too faint to change a pixel, but the
// compiler cannot know that, and so cannot remove the loop.

uniform float rounds;

out mediump vec4 fragColour;

void main() {
  vec4 state = gl_FragCoord.xyxy * 0.01;
  for (float iteration = 0.0; iteration < rounds; iteration++) state = sin(state.yzwx * 1.7 + state);
  fragColour = abs(state) * 1e-4;
}
