// Arithmetic for its own sake. The result is too faint to change a pixel, but a compiler cannot know that.

uniform float rounds;

out mediump vec4 pixel;

void main() {
  vec4 churn = gl_FragCoord.xyxy * 0.01;
  for (float done = 0.0; done < rounds; done++) churn = sin(churn.yzwx * 1.7 + churn);
  pixel = abs(churn) * 1e-4;
}
