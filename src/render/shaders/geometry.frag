#include "geometry-code.glsl"

in mediump vec3 vGeometry;

out mediump vec4 pixel;

void main() {
  pixel = vec4(vGeometry, depthKey(gl_FragCoord.w));
}
