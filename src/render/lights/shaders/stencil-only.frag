// For a draw that only marks the stencil.

out mediump vec4 pixel;

void main() {
  pixel = vec4(0.0);
}
