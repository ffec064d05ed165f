// Stretches a picture with bilinear filtering.

#include "sample-target.glsl"

in vec2 vPlace;

out mediump vec4 pixel;

void main() {
  pixel = vec4(pictureAt(vPlace), 1.0);
}
