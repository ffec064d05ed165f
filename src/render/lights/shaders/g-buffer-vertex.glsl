// Vertex stage of the G-buffer pass. Faces are flat, so everything can be encoded per vertex instead of per pixel.

#include "surface.glsl"
#include "g-buffer-encoding.glsl"

uniform vec4 surfaceParams[int(TEXTURE_LAYERS)];

out mediump vec4 vGBuffer;

void emit(vec3 position, vec2 uv, Surface surface) {
  gl_Position = viewProjection * vec4(position, 1.0);
  vGBuffer = vec4(encodeNormal(mat3(viewMatrix) * surface.normal), surfaceParams[int(surface.textureLayer)].w, upsamplingKey(position - eye, surface.normal));
}
