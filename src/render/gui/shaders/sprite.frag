// Draws a GUI sprite. Its texture has premultiplied alpha, so opacity scales all four channels.

uniform mediump sampler2D image;
uniform float opacity;

in vec2 vUv;

out mediump vec4 fragColour;

void main() {
  fragColour = textureLod(image, vUv, 0.0) * opacity;
}
