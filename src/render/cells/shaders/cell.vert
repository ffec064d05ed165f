// Vertex shader for baked cells: unpacks a vertex and passes it to `emit`. `cell-writer.ts` describes the
// vertex format.

uniform vec2 cellCorner;
uniform float decorationDistance;  // the draw distance of decoration, in metres
// The geomorph runs from -1, the fine form, to 1, the coarse one. It follows depth or distance, whichever is further on.
uniform vec4 morphByDepth;     // a plane equation
uniform vec2 morphByDistance;  // a scale and an offset
// x: faces that start before this z are being passed; y: 1 to draw only those, or -1 to draw all others
uniform vec2 passed;

in vec4 positionAndExtra;
in vec2 packedUv;
in vec4 colourAndLayer;
in vec4 normalAndRole;
in vec4 packedEdgeDistances;

void main() {
  vec3 position = positionAndExtra.xyz / STEPS_PER_METRE + vec3(cellCorner.x, 0.0, cellCorner.y);
  float extra = positionAndExtra.w / STEPS_PER_METRE;
  float fromEye = distance(position, eye);
  if (normalAndRole.w < 0.0) {
    // `geomorph.ts` packs the offset.
    vec3 steps = fract(positionAndExtra.w * vec3(1.0 / 32.0, 1.0 / 1024.0, 1.0 / 32768.0)) * 32.0 - 16.0;
    float morph = max(dot(vec4(position, 1.0), morphByDepth), fromEye * morphByDistance.x + morphByDistance.y);
    float hidden = clamp(normalAndRole.w == MORPH_FINE ? morph : -morph, 0.0, 1.0);
    position += steps * abs(steps) * (MORPH_METRES * hidden);
  } else if (normalAndRole.w >= DECORATION) {
    float popUp = 1.0 - smoothstep(POP_UP_UPRIGHT, POP_UP_FLAT, fromEye / decorationDistance);
    // As decoration recedes it hinges backwards until flat, and then sinks into the surface below it to disappear.
    position.y -= extra * (1.0 - popUp) + 0.3 * (1.0 - min(1.0, popUp * 8.0));
    if (normalAndRole.w != DECAL) position.z += extra * sqrt(1.0 - popUp * popUp);
  } else if ((passed.x - (extra + cellCorner.y)) * passed.y < 0.0) {
    // A face whose corners all coincide is not drawn.
    position = vec3(0.0);
  }
  emit(position, packedUv / STEPS_PER_REPEAT, Surface(
    normalAndRole.xyz / 127.0,
    colourAndLayer.rgb / 255.0,
    exp2(packedEdgeDistances / STEPS_PER_DOUBLING) - 1.0,
    colourAndLayer.a,
    normalAndRole.w,
    dot(vec4(position, 1.0), nearFade),
    false
  ));
}
