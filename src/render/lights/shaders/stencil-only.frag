// For a draw that only marks the stencil.

out mediump vec4 fragColour;

void main() {
  fragColour = vec4(0.0);
}
