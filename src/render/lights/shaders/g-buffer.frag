#include "g-buffer-encoding.glsl"

in mediump vec4 vGeometry;

out mediump vec4 pixel;

void main() {
  pixel = vec4(vGeometry.rgb, vGeometry.a + depthKey(gl_FragCoord.w));
}
