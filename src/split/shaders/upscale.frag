// Bilinear upscaling of a render target.

#include "sample-target.glsl"

in vec2 vUv;

out mediump vec4 fragColour;

void main() {
  fragColour = vec4(sampleSource(vUv), 1.0);
}
