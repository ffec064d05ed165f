// Bilinear upscaling of a render target.

#include "sample-target.glsl"

in vec2 vUv;

out mediump vec4 pixel;

void main() {
  pixel = vec4(sampleSource(vUv), 1.0);
}
