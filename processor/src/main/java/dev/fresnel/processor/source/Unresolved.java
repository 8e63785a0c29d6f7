package dev.fresnel.processor.source;

/** Something is not there, though another processor may yet generate it. */
public final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Site site;

  public Unresolved(Site site, String what) {
    super(what);
    this.site = site;
  }

  public Site site() {
    return site;
  }
}
