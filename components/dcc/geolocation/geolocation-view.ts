"use client";
import { useEffect, useEffectEvent, useRef } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";

export interface Position {
  /** The latitude, in degrees. */
  readonly lat: number;
  /** The longitude, in degrees. */
  readonly lon: number;
  /** How far off these may be, in metres. */
  readonly accuracy: number;
  /** The altitude, in metres. */
  readonly alt: number | null;
  /** How far off the altitude may be, in metres. */
  readonly alt_accuracy: number | null;
  /** In metres a second. */
  readonly speed: number | null;
  /** In degrees, clockwise from north. */
  readonly heading: number | null;
}

export interface GeolocationProps {
  /** Where the device is. It is empty until the browser has answered, and after an error. Default: none. */
  position?: Position;
  /** Why there is no position. The code is 1 for refused, 2 for unavailable and 3 for timed out. Default: none. */
  position_error?: { readonly code: number; readonly message: string };
  /** When the position was taken, in milliseconds since 1970. Default: none. */
  timestamp?: number;
  /** The same moment as text, in the user's language and time zone. Default: none. */
  local_date?: string;
  /** Set it to `true` to ask again. It then turns `false`. Default: `false`. */
  update_now: boolean;
  /** Asks for the best position, which may take more time and power. Default: `false`. */
  high_accuracy: boolean;
  /** A position that the browser took up to this many milliseconds ago will do. Default: `0`. */
  maximum_age: number;
  /** The milliseconds to wait for a position. Default: no limit. */
  timeout?: number;
  /** Shows an error to the user in an alert. Default: `false`. */
  show_alert: boolean;
}

export function GeolocationView(props: ViewProps<GeolocationProps>): null {
  const { update_now, high_accuracy, maximum_age, timeout, show_alert, setProps } = props;

  const found = useEffectEvent(({ coords, timestamp }: GeolocationPosition) => {
    const { latitude: lat, longitude: lon, accuracy, altitude: alt, altitudeAccuracy, speed, heading } = coords;
    setProps({
      position: { lat, lon, accuracy, alt, alt_accuracy: altitudeAccuracy, speed, heading },
      position_error: null,
      timestamp,
      local_date: new Date(timestamp).toLocaleString(),
    });
  });
  const failed = useEffectEvent(({ code, message }: { code: number; message: string }) => {
    setProps({ position: null, position_error: { code, message } });
    if (show_alert) window.alert(`Your location could not be found: ${message}`);
  });

  // An answer is never dropped for a newer request, or an Interval faster than the device would get none.
  const mounted = useRef(false);
  const ask = useEffectEvent(() => {
    if (!("geolocation" in navigator)) {
      failed({ code: 2, message: "This browser has no geolocation." });
      return;
    }
    navigator.geolocation.getCurrentPosition(
      (position) => mounted.current && found(position),
      (error) => mounted.current && failed(error),
      { enableHighAccuracy: high_accuracy, maximumAge: maximum_age, timeout },
    );
  });

  useEffect(() => {
    mounted.current = true;
    ask();
    return () => {
      mounted.current = false;
    };
  }, [high_accuracy, maximum_age, timeout]);

  useEffect(() => {
    if (!update_now) return;
    setProps({ update_now: false });
    ask();
  }, [update_now, setProps]);
  return null;
}
