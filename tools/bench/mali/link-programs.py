"""Runs inside the emulator, and links shader programs with Mesa's Mali driver.

Reads a JSON list of {vertex, fragment} sources from standard input. For each, it writes {isLinked, log}: the
driver reports a shader's statistics as KHR_debug messages. This is Python because Node cannot call a C
library without a native add-on.
"""

import json
import sys
from ctypes import CDLL, CFUNCTYPE, byref, c_char_p, c_int, c_uint, c_void_p

EGL_PLATFORM_SURFACELESS_MESA = 0x31DD
EGL_CONTEXT_MAJOR_VERSION = 0x3098
EGL_NONE = 0x3038
GL_DEBUG_OUTPUT = 0x92E0
GL_DEBUG_OUTPUT_SYNCHRONOUS = 0x8242
GL_DONT_CARE = 0x1100
GL_FRAGMENT_SHADER = 0x8B30
GL_VERTEX_SHADER = 0x8B31
GL_LINK_STATUS = 0x8B82

DebugCallback = CFUNCTYPE(None, c_uint, c_uint, c_uint, c_uint, c_int, c_char_p, c_void_p)


def open_context() -> CDLL:
    egl = CDLL("libEGL.so.1")
    egl.eglGetPlatformDisplay.restype = c_void_p
    egl.eglCreateContext.restype = c_void_p
    display = c_void_p(egl.eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, None, None))
    if not egl.eglInitialize(display, None, None):
        sys.exit("EGL found no display.")
    attributes = (c_int * 3)(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE)
    context = c_void_p(egl.eglCreateContext(display, None, None, attributes))
    if not context or not egl.eglMakeCurrent(display, None, None, context):
        sys.exit("EGL gave no OpenGL ES 3 context.")
    return CDLL("libGLESv2.so.2")


def link(gl: CDLL, vertex: str, fragment: str) -> dict:
    log: list[str] = []
    callback = DebugCallback(lambda *args: log.append(args[5].decode()))
    gl.glDebugMessageCallback(callback, None)
    program = gl.glCreateProgram()
    for stage, source in ((GL_VERTEX_SHADER, vertex), (GL_FRAGMENT_SHADER, fragment)):
        shader = gl.glCreateShader(stage)
        gl.glShaderSource(shader, 1, byref(c_char_p(source.encode())), None)
        gl.glCompileShader(shader)
        gl.glAttachShader(program, shader)
    gl.glLinkProgram(program)
    status = c_int()
    gl.glGetProgramiv(program, GL_LINK_STATUS, byref(status))
    gl.glDebugMessageCallback(None, None)
    return {"isLinked": bool(status.value), "log": log}


def main() -> None:
    gl = open_context()
    gl.glEnable(GL_DEBUG_OUTPUT)
    gl.glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS)
    # The statistics have the lowest severity, which is filtered out by default.
    gl.glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, None, True)
    json.dump([link(gl, each["vertex"], each["fragment"]) for each in json.load(sys.stdin)], sys.stdout)


main()
