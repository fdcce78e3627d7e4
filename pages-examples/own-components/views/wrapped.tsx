"use client";
import { QRCodeSVG } from "qrcode.react";
import { HexColorPicker } from "react-colorful";
import type { ViewProps } from "tsdash/client";

/** A wrapper turns the library's events into `setProps`. */
export function PaletteView({ id, color, setProps }: ViewProps<{ color: string }>) {
  return <HexColorPicker id={id} color={color} onChange={(color) => setProps({ color })} />;
}

/** A component that only shows something needs its props passed on, and no more. */
export function QrCodeView({ id, text, ink }: ViewProps<{ text: string; ink: string }>) {
  return <QRCodeSVG id={id} value={text} fgColor={ink} size={200} marginSize={2} title={`QR code for ${text}`} />;
}
