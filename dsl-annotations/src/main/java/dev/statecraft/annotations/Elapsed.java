package dev.statecraft.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Passes the time from the row before to the row being moved to or observed. At the first row it is
 * the time from {@link Initial#time}; without that, 0 if there is a time column and otherwise 1.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Elapsed {}
