package org.moeworkbench.tracks.format;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** What a column can mean, with its usual names in order of preference. */
public enum ColumnRole {
  TIME(
      "time t timestamp datetime utc timeutc utctime basedatetime timestamputc datetimeutc unixtime"
          + " unix epoch epochtime seconds sec secs simtime elapsed elapsedtime gpst gpstime frame"
          + " frameid framenumber timegpst unixtimemillis utctimemillis timeusec timeus timems"
          + " timestampms timestampns stamp hhmmss"),
  TOW(
      "gpstow tow sow gpssow secondsofweek timeofweek gpsseconds gpssecondsofweek gpstimeofweek"
          + " weekseconds"),
  WEEK("gpsweek week wn"),
  DATE("date day"),
  ID(
      "id trackid track targetid target objectid object trackno tracknumber mmsi icao24 vehicleid"
          + " platform callsign name"),

  X(
      "x east easting posx xpos px tx positionx xposition ecefx xecef xcenter xcentre centerx"
          + " centrex xc cx"),
  Y(
      "y north northing posy ypos py ty positiony yposition ecefy yecef ycenter ycentre centery"
          + " centrey yc cy"),
  Z("z up posz zpos pz tz positionz zposition ecefz zecef down"),
  LAT("lat latitude latdeg latitudedegrees"),
  LON("lon longitude long lng londeg lngdeg longitudedegrees"),
  HEIGHT(
      "height ellipsoidheight ellipsoidalheight altitude alt hae elevation althae hell altmsl hmsl"
          + " heightmsl altitudemeters ele altitudemsl"),
  VX("vx ve veast eastvelocity velocityeast velx xvel velocityx xvelocity vele"),
  VY("vy vn vnorth northvelocity velocitynorth vely yvel velocityy yvelocity veln"),
  SPEED("speed sog groundspeed speedoverground spd"),
  HEADING("heading course cog hdg courseoverground crs"),
  CLASS("class identity allegiance category classification label"),
  YAW("yaw"),
  /** A scored column that has another name in this file. Only a mapping gives this role. */
  VALUE(""),
  POSITION("position latlon latlng latlong lonlat lnglat location coordinates geometry wkt"),
  RANGE("range slantrange rng"),
  BEARING("bearing azimuth az brg"),
  LEFT("left bbleft bboxleft xmin x1 xtl"),
  TOP("top bbtop bboxtop ymin y1 ytl"),
  RIGHT("right xmax x2 xbr"),
  BOTTOM("bottom ymax y2 ybr"),
  WIDTH("width bbwidth bboxwidth w"),
  BOXHEIGHT("boxheight bbheight bboxheight h height"),
  SDX("sdx sde sigmax stdx xsd sdeast"),
  SDY("sdy sdn sigmay stdy ysd sdnorth"),
  SDZ("sdz sdu sigmaz stdz zsd sdup"),
  SD("sd sigma std");

  /**
   * The names by which a header is found. Words such as left and position are too common in titles.
   */
  private static final Set<String> ALL_NAMES =
      Stream.of(values())
          .filter(role -> role.compareTo(YAW) < 0 || role.compareTo(SDX) >= 0)
          .flatMap(role -> role.names.stream())
          .collect(Collectors.toSet());

  private final List<String> names;

  ColumnRole(String names) {
    this.names = names.isEmpty() ? List.of() : List.of(names.split(" "));
  }

  /** Returns the role with a name such as {@code lat}. */
  public static ColumnRole named(String name) {
    return Stream.of(values())
        .filter(role -> role.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () -> new InputException("unknown column role " + Names.quote(name) + choices(name)));
  }

  private static String choices(String unknown) {
    List<String> all = Stream.of(values()).map(ColumnRole::toString).toList();
    String suggestion = Names.suggest(unknown, all);
    return suggestion.endsWith("?") ? suggestion : "; choose from " + String.join(", ", all);
  }

  /** Returns how far down this role's usual names a heading stands, or -1. */
  public int rank(Heading heading) {
    int whole = names.indexOf(Heading.key(heading.text()));
    return whole >= 0 ? whole : names.indexOf(Heading.key(heading.name()));
  }

  /** Returns whether a heading has a usual name of any role. */
  static boolean isUsual(Heading heading) {
    return ALL_NAMES.contains(Heading.key(heading.text()))
        || ALL_NAMES.contains(Heading.key(heading.name()));
  }

  @Override
  public String toString() {
    return Names.fold(name());
  }
}
