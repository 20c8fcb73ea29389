<?xml version="1.0"?><gliderState><writeTrack>
<report><surface_date_time>Sun Feb  1 09:00:00 2015</surface_date_time><locations><valid_location><lat>unavailable</lat><lon>unavailable</lon><time>unavailable</time></valid_location><dr_location><lat>-6400.000</lat><lon>-6000.000</lon><time>2015-02-01T09:00:00+0000</time></dr_location></locations></report>
<report><surface_date_time>Sun Feb  1 12:01:00 2015</surface_date_time><locations><valid_location><lat>-6430.000</lat><lon>-6015.000</lon><time>2015-02-01T12:00:00+0000</time></valid_location><invalid_location><lat>-6420.000</lat><lon>-6000.000</lon><time>2015-02-01T11:58:00+0000</time></invalid_location></locations></report>
<report><surface_date_time>Sun Feb  1 18:00:00 2015</surface_date_time><locations><valid_location lat="-6433.000 N" lon="-6015.000 E"/></locations></report>
</writeTrack></gliderState>
