from lean_support import home, scripted, toolchain

__all__ = ["home", "scripted", "toolchain"]
