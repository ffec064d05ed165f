#include "g-buffer-encoding.glsl"

in mediump vec4 vGBuffer;

out mediump vec4 fragColour;

void main() {
  fragColour = vec4(vGBuffer.rgb, vGBuffer.a + depthKey(gl_FragCoord.w));
}
