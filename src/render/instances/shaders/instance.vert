// Vertex shader for moving objects, using vertex pulling. Every model is stored in one texture, cut into
// patches of a few faces, and each instance fetches one patch. So all models share a single draw call.

uniform highp sampler2D modelTable;

in vec4 positionAndScale;
in vec4 rotation;             // a quaternion
in vec4 animation;           // x: which animation; y: amplitude; z: phase from 0 to 1; w: a parameter that some animations use
in vec4 tintAndPatch;     // x: packed colour; y: shading role; z: patch index; w: packed paper style

const float TURN = 6.2831853;

vec3 rotate(vec3 v) {
  return v + 2.0 * cross(rotation.xyz, cross(rotation.xyz, v) + rotation.w * v);
}

vec2 rotate2d(vec2 v, float angle) {
  return v * cos(angle) + vec2(-v.y, v.x) * sin(angle);
}

// A pseudo-random offset that depends only on position, so faces that share a vertex stay joined when the
// paper crumples.
vec3 vertexNoise(vec3 v) {
  return sin(v.yzx * 37.0 + v.zxy * 23.0 + v * 11.0 + vec3(1.0, 2.0, 4.0));
}

// Applies the instance's vertex animation to a position and normal, in model space.
void animate(inout vec3 p, inout vec3 normal, vec2 uv) {
  float kind = animation.x;
  float amplitude = animation.y;
  float angle = animation.z * TURN;
  if (kind == DRIVE) {
    // Vehicles shrink to nothing at both ends of their route, which hides the jump back to the start.
    p.y *= min(1.0, (0.5 - abs(animation.z - 0.5)) * amplitude * 0.15);
    p.xz *= min(1.0, (0.5 - abs(animation.z - 0.5)) * amplitude * 0.5);
    p.z += (animation.z - 0.5) * amplitude;
  } else if (kind == WALK) {
    p.xy = rotate2d(p.xy, 0.09 * sin(angle * 34.0));
    p.z += amplitude * sin(angle);
  } else if (kind == CIRCLE) {
    p.y += abs(p.x) * 0.75 * sin(angle * 22.0);
    p.x += amplitude;
    p.xz = rotate2d(p.xz, angle);
    normal = vec3(0.0, 1.0, 0.0);
  } else if (kind == BOB) {
    p.xy += amplitude * vec2(cos(angle), sin(angle) * 0.6);
  } else if (kind == FLUTTER) {
    p.yz += max(0.0, p.x) * amplitude * sin(angle * 2.0 - p.x * 2.2) * vec2(0.3, 1.0);
  } else if (kind == DANGLE) {
    p.xz -= min(0.0, p.y) * amplitude * sin(angle) * vec2(0.4, 1.0);
  } else if (kind == RISE) {
    p.xy = rotate2d(p.xy, angle * 0.3) * sin(angle * 0.5) * (0.6 + animation.z) + vec2(sin(angle) * 0.5, animation.z * amplitude + 0.4);
  } else if (kind == FLEX) {
    p.y += p.x * p.x * (amplitude + 0.012 * sin(angle + p.x));
    vec3 crumpled = (normalize(p - vec3(0.0, 0.0, 0.3)) * 0.45 + vertexNoise(p) * 0.42);
    p = mix(p, crumpled, animation.w);
  } else if (kind == TORN) {
    // `animation.w` is 1 / the x of the torn wing's tip, so `tear` affects only that wing. It is shortened,
    // made ragged, and flaps.
    float tear = smoothstep(0.22, 0.7, p.x * animation.w);
    p.y += p.x * p.x * amplitude;
    p += tear * (vertexNoise(p) * vec3(0.15, 0.2, 0.35) + vec3(-0.42 * p.x, 0.16 * sin(angle) - 0.55, 0.1));
  } else if (kind == FOLD) {
    // Folds the plane from a flat sheet as `animation.w` goes from 0 to 1. First the corner flaps (the only
    // vertices whose z changes) swing over, and then the creases close.
    vec3 flatSheet = vec3(uv.x - 0.5, 0.0, 0.5 - uv.y) * SHEET_METRES;
    float flap = abs(p.z - flatSheet.z);
    float swing = smoothstep(0.12, 0.55, animation.w) * TURN * 0.5;
    float crease = smoothstep(0.55, 0.95, animation.w);
    flatSheet.y = sin(swing) * flap * 0.5 + min(flap, 0.02) * swing * sign(flatSheet.z - p.z);
    flatSheet.z = mix(p.z, flatSheet.z, 0.5 + 0.5 * cos(swing));
    p = mix(flatSheet, p, crease);
    normal = mix(vec3(0.0, 1.0, 0.0), normal, crease);
  } else if (kind == TRAIL) {
    p.xy += p.z * p.z * vec2(amplitude, animation.w) + p.z * 0.03 * sin(angle + p.z * vec2(2.4, 3.1));
  }
}

void main() {
  int vertexIndex = int(tintAndPatch.z) * int(PATCH_VERTICES) + gl_VertexID;
  ivec2 texel = ivec2(vertexIndex % int(TABLE_COLUMNS) * 4, vertexIndex / int(TABLE_COLUMNS));
  vec4 positionAndU = texelFetch(modelTable, texel, 0);
  vec4 normalAndV = texelFetch(modelTable, texel + ivec2(1, 0), 0);
  vec4 colourAndLayer = texelFetch(modelTable, texel + ivec2(2, 0), 0);
  vec4 edgeDistances = texelFetch(modelTable, texel + ivec2(3, 0), 0);

  vec3 local = positionAndU.xyz;
  vec3 normal = normalAndV.xyz;
  animate(local, normal, vec2(positionAndU.w, normalAndV.w));
  vec3 offset = rotate(local * positionAndScale.w);
  vec3 position = positionAndScale.xyz + offset;
  normal = rotate(normal);

  float role = tintAndPatch.y;
  if (role == DECORATION) {
    // Decoration scales up about its animated origin as it comes into range, faster in width than in height,
    // so that it does not pop in.
    vec3 model = rotate(positionAndU.xyz * positionAndScale.w);
    float popUp = popUpAmount(position - model);
    position -= model * (1.0 - vec3(min(1.0, popUp * 4.0), popUp, min(1.0, popUp * 4.0)));
  }

  // In the model table, a negative colour marks a face that takes the instance's tint.
  int rgb = int(tintAndPatch.x);
  vec3 tint = vec3(rgb >> 16, (rgb >> 8) & 255, rgb & 255) / 255.0;
  int paperStyle = int(tintAndPatch.w);
  if (paperStyle > 0 && colourAndLayer.r < 0.0) {
    if (colourAndLayer.a > 0.0) colourAndLayer.a = float((paperStyle >> 18) - 1);
    else tint = vec3((paperStyle >> 12) & 63, (paperStyle >> 6) & 63, paperStyle & 63) / 63.0;
  }
  vec3 colour = colourAndLayer.r < 0.0 ? tint : colourAndLayer.rgb;
  // Only planes use these two animations. Their edges are drawn dark, or a cream plane would be lost against
  // cream buildings.
  bool hasInkOutline = animation.x == FLEX || animation.x == TORN;
  emit(Surface(position, normal, colour, vec3(positionAndU.w, normalAndV.w, colourAndLayer.a), edgeDistances, role, hasInkOutline));
}
