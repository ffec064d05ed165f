// Vertex shader for moving objects, using vertex pulling. Every model is stored in one texture, cut into
// patches of a few faces, and each instance fetches one patch. So all models share a single draw call.
// `instance-record.ts` has already moved, turned and scaled the model. Only bending is left to do here.

uniform highp sampler2D modelTable;

in vec4 positionAndWidth;  // w: the scale along x and z
in vec4 rotation;          // a quaternion
in vec4 bendAndHeight;     // x: amplitude; y: phase in radians; z: a parameter that some animations use; w: the scale along y
in vec4 styleAndPatch;     // x: packed colour; y: packed paper style; z: animation, shading role and opacity; w: patch index

vec3 rotate(vec3 v) {
  return v + 2.0 * cross(rotation.xyz, cross(rotation.xyz, v) + rotation.w * v);
}

// A pseudo-random offset from -1 to 1. It depends only on position, so faces that share a vertex stay joined
// when the paper crumples.
vec3 vertexNoise(vec3 v) {
  return abs(fract(v.yzx * 5.89 + v.zxy * 3.66 + vec3(0.91, 0.07, 0.39)) * 4.0 - 2.0) - 1.0;
}

// Bends a position and normal, in model space.
void bend(float kind, inout vec3 p, inout vec3 normal, vec2 uv) {
  float amplitude = bendAndHeight.x;
  float param = bendAndHeight.z;
  // All the animations share one sine, which is the dearest operation here.
  float lag = kind == FLUTTER ? -2.2 * p.x : kind == TRAIL ? 1.3 * p.z : kind == FLEX ? p.x : 0.0;
  float wave = sin(bendAndHeight.y + lag);
  if (kind == CIRCLE) {
    p.y += abs(p.x) * amplitude;
    normal = vec3(0.0, 1.0, 0.0);
  } else if (kind == FLUTTER) {
    p.yz += max(0.0, p.x) * amplitude * wave * vec2(0.3, 1.0);
  } else if (kind == DANGLE) {
    p.xz -= min(0.0, p.y) * amplitude * vec2(0.4, 1.0);
  } else if (kind == SHEAR) {
    p.xz += p.zx * vec2(amplitude, param);
  } else if (kind == TRAIL) {
    p.xy += p.z * (p.z * vec2(amplitude, param) + 0.022 * wave);
  } else if (kind == FLEX || kind == TORN) {
    p.y += p.x * p.x * (amplitude + 0.012 * wave);
    vec3 noise = vertexNoise(p);
    if (kind == FLEX) {
      vec3 crumpled = normalize(p - vec3(0.0, 0.0, 0.3)) * 0.45 + noise * 0.5;
      p += (crumpled - p) * param;
    } else {
      // `param` is 1 / the x of the torn wing's tip, so `tear` affects only that wing. It is shortened, made
      // ragged, and flaps.
      float tear = smoothstep(0.22, 0.7, p.x * param);
      p += tear * (noise * vec3(0.18, 0.24, 0.42) + vec3(-0.42 * p.x, 0.16 * wave - 0.55, 0.1));
    }
  } else if (kind == FOLD) {
    // Folds the plane from a flat sheet. The corner flaps are the only vertices whose z changes. They have
    // swung over by the phase, with `amplitude` of the way left to go, and `param` closes the creases.
    vec3 sheet = vec3(uv.x - 0.5, 0.0, 0.5 - uv.y) * SHEET_METRES;
    float flap = sheet.z - p.z;
    sheet.y = wave * abs(flap) * 0.5 + clamp(flap, -0.02, 0.02) * bendAndHeight.y;
    sheet.z = p.z + flap * amplitude;
    p = sheet + (p - sheet) * param;
    normal = normal * param + vec3(0.0, 1.0 - param, 0.0);
  }
}

void main() {
  uint vertexIndex = uint(styleAndPatch.w) * uint(PATCH_VERTICES) + uint(gl_VertexID);
  ivec2 texel = ivec2(vertexIndex % uint(TABLE_COLUMNS) * 4u, vertexIndex / uint(TABLE_COLUMNS));
  vec4 positionAndU = texelFetch(modelTable, texel, 0);
  vec4 normalAndV = texelFetch(modelTable, texel + ivec2(1, 0), 0);
  vec4 colourAndLayer = texelFetch(modelTable, texel + ivec2(2, 0), 0);
  vec4 edgeDistances = texelFetch(modelTable, texel + ivec2(3, 0), 0);
  vec2 uv = vec2(positionAndU.w, normalAndV.w);
  float kind = floor((styleAndPatch.z + 0.25) / ROLE_COUNT);
  float role = floor(styleAndPatch.z) - kind * ROLE_COUNT;
  float opacity = 1.0 - 2.0 * fract(styleAndPatch.z);

  vec3 local = positionAndU.xyz;
  vec3 normal = normalAndV.xyz;
  bend(kind, local, normal, uv);
  vec3 position = positionAndWidth.xyz + rotate(local * vec3(positionAndWidth.w, bendAndHeight.w, positionAndWidth.w));
  if (role == OBSTACLE) opacity = dot(vec4(position, 1.0), nearFade);

  // In the model table, a negative colour marks a face that takes the instance's tint.
  int rgb = int(styleAndPatch.x);
  vec3 tint = vec3(rgb >> 16, (rgb >> 8) & 255, rgb & 255) / 255.0;
  int paperStyle = int(styleAndPatch.y);
  if (paperStyle > 0 && colourAndLayer.r < 0.0) {
    if (colourAndLayer.a > 0.0) colourAndLayer.a = float((paperStyle >> 18) - 1);
    else tint = vec3((paperStyle >> 12) & 63, (paperStyle >> 6) & 63, paperStyle & 63) / 63.0;
  }
  vec3 colour = colourAndLayer.r < 0.0 ? tint : colourAndLayer.rgb;
  // Only planes use these two animations. Their edges are drawn dark, or a cream plane would be lost against
  // cream buildings.
  bool hasInkOutline = kind == FLEX || kind == TORN;
  emit(position, uv, Surface(rotate(normal), colour, edgeDistances, colourAndLayer.a, role, opacity, hasInkOutline));
}
