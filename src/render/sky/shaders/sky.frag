// Draws the sky, but uses the ground's colour where a far layer's near plane has clipped the ground away.
// With sky there, bilinear upscaling would bleed it across the layer boundary as a bright line.

uniform vec3 groundColour;

in vec4 vSky;

out mediump vec4 fragColour;

void main() {
  fragColour = vec4(vSky.a < 0.0 ? groundColour : vSky.rgb, 1.0);
}
