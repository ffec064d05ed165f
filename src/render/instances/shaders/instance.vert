// A vertex of something that moves. Every model lies in one table, cut into patches of a few faces,
// and an instance draws one patch. So taxis, birds, stars and the plane all share a single draw call.

uniform highp sampler2D modelTable;

in vec4 placeAndScale;
in vec4 turn;             // a quaternion
in vec4 motion;           // gait, reach, cycle from 0 to 1, and a spare that some gaits use
in vec4 tintAndPatch;     // packed colour, role, patch, lining

const float TURN = 6.2831853;

vec3 rotate(vec3 v) {
  return v + 2.0 * cross(turn.xyz, cross(turn.xyz, v) + turn.w * v);
}

vec2 spin(vec2 v, float angle) {
  return v * cos(angle) + vec2(-v.y, v.x) * sin(angle);
}

// The same for every face that shares a corner, so crumpled paper stays in one piece.
vec3 scatter(vec3 v) {
  return sin(v.yzx * 37.0 + v.zxy * 23.0 + v * 11.0 + vec3(1.0, 2.0, 4.0));
}

// Moves a point of the model, in the model's own space.
void move(inout vec3 p, inout vec3 normal, vec2 uv) {
  float gait = motion.x;
  float reach = motion.y;
  float angle = motion.z * TURN;
  if (gait == DRIVE) {
    // Traffic folds flat at the ends of its street.
    p.y *= min(1.0, (0.5 - abs(motion.z - 0.5)) * reach * 0.15);
    p.xz *= min(1.0, (0.5 - abs(motion.z - 0.5)) * reach * 0.5);
    p.z += (motion.z - 0.5) * reach;
  } else if (gait == WALK) {
    p.xy = spin(p.xy, 0.09 * sin(angle * 34.0));
    p.z += reach * sin(angle);
  } else if (gait == CIRCLE) {
    p.y += abs(p.x) * 0.75 * sin(angle * 22.0);
    p.x += reach;
    p.xz = spin(p.xz, angle);
    normal = vec3(0.0, 1.0, 0.0);
  } else if (gait == BOB) {
    p.xy += reach * vec2(cos(angle), sin(angle) * 0.6);
  } else if (gait == FLUTTER) {
    p.yz += max(0.0, p.x) * reach * sin(angle * 2.0 - p.x * 2.2) * vec2(0.3, 1.0);
  } else if (gait == DANGLE) {
    p.xz -= min(0.0, p.y) * reach * sin(angle) * vec2(0.4, 1.0);
  } else if (gait == RISE) {
    p.xy = spin(p.xy, angle * 0.3) * sin(angle * 0.5) * (0.6 + motion.z) + vec2(sin(angle) * 0.5, motion.z * reach + 0.4);
  } else if (gait == FLEX) {
    p.y += p.x * p.x * (reach + 0.012 * sin(angle + p.x));
    vec3 balled = (normalize(p - vec3(0.0, 0.0, 0.3)) * 0.45 + scatter(p) * 0.42);
    p = mix(p, balled, motion.w);
  } else if (gait == TORN) {
    // The spare is 1 over the x of the torn wing's tip. That wing is short, ragged and flapping.
    float tear = smoothstep(0.22, 0.7, p.x * motion.w);
    p.y += p.x * p.x * reach;
    p += tear * (scatter(p) * vec3(0.15, 0.2, 0.35) + vec3(-0.42 * p.x, 0.16 * sin(angle) - 0.55, 0.1));
  } else if (gait == FOLD) {
    // The spare runs from 0 to 1. First the corners swing over, and only they change z; then the creases close.
    vec3 sheet = vec3(uv.x - 0.5, 0.0, 0.5 - uv.y) * SHEET_METRES;
    float flap = abs(p.z - sheet.z);
    float swing = smoothstep(0.12, 0.55, motion.w) * TURN * 0.5;
    float crease = smoothstep(0.55, 0.95, motion.w);
    sheet.y = sin(swing) * flap * 0.5 + min(flap, 0.02) * swing * sign(sheet.z - p.z);
    sheet.z = mix(p.z, sheet.z, 0.5 + 0.5 * cos(swing));
    p = mix(sheet, p, crease);
    normal = mix(vec3(0.0, 1.0, 0.0), normal, crease);
  } else if (gait == TRAIL) {
    p.xy += p.z * p.z * vec2(reach, motion.w) + p.z * 0.03 * sin(angle + p.z * vec2(2.4, 3.1));
  }
}

void main() {
  int entry = int(tintAndPatch.z) * int(PATCH_VERTICES) + gl_VertexID;
  ivec2 texel = ivec2(entry % int(TABLE_COLUMNS) * 4, entry / int(TABLE_COLUMNS));
  vec4 placeAndU = texelFetch(modelTable, texel, 0);
  vec4 normalAndV = texelFetch(modelTable, texel + ivec2(1, 0), 0);
  vec4 colourAndSheet = texelFetch(modelTable, texel + ivec2(2, 0), 0);
  vec4 folds = texelFetch(modelTable, texel + ivec2(3, 0), 0);

  vec3 local = placeAndU.xyz;
  vec3 normal = normalAndV.xyz;
  move(local, normal, vec2(placeAndU.w, normalAndV.w));
  vec3 offset = rotate(local * placeAndScale.w);
  vec3 place = placeAndScale.xyz + offset;
  normal = rotate(normal);

  float role = tintAndPatch.y;
  if (role == DECORATION) {
    // What stands on the ground folds up from it; what is in the air grows from nothing.
    vec3 model = rotate(placeAndU.xyz * placeAndScale.w);
    float up = unfolded(place - model);
    place -= model * (1.0 - vec3(min(1.0, up * 4.0), up, min(1.0, up * 4.0)));
  }

  // A negative colour marks a face that takes the instance's tint.
  int rgb = int(tintAndPatch.x);
  vec3 tint = vec3(rgb >> 16, (rgb >> 8) & 255, rgb & 255) / 255.0;
  int lining = int(tintAndPatch.w);
  if (lining > 0 && colourAndSheet.r < 0.0) {
    if (colourAndSheet.a > 0.0) colourAndSheet.a = float((lining >> 18) - 1);
    else tint = vec3((lining >> 12) & 63, (lining >> 6) & 63, lining & 63) / 63.0;
  }
  vec3 colour = colourAndSheet.r < 0.0 ? tint : colourAndSheet.rgb;
  // The plane's creases are drawn in ink, or cream paper would be lost against cream cornices.
  bool inked = motion.x == FLEX || motion.x == TORN;
  emit(Surface(place, normal, colour, vec3(placeAndU.w, normalAndV.w, colourAndSheet.a), folds, role, inked));
}
